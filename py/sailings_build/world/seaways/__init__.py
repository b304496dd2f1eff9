"""seaways.pack: a graph of the seas, whose paths pass each island and cape on the right side.

A fine graph reaches into every channel. Of it are kept the paths between neighbouring hubs, which
are a lattice over the oceans, the roomiest point in each stretch of coast, and the ports.
"""

from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from sailings.world import places
from sailings.world.seaways import layout, shoals
from sailings_build.world import WORLD, coast, coast_pack
from sailings_build.world.seaways import links, nodes
from sailings_build.world.seaways.pack import pack
from sailings_build.world.seaways.shore import KM, Shore, vectors

SOURCES = [
    *sorted(Path(__file__).parent.glob("*.py")),
    *(Path(str(module.__file__)) for module in (coast_pack, layout, shoals)),
    WORLD / "coast" / "land.wkb",
    WORLD / "places" / "places.pack",
]

_HUBS_APART = 60 * KM
_MID_ATLANTIC = (-30, 0)


def make(folder: Path) -> None:
    shore = Shore(coast.land_polygons())
    print("  setting out points off the coast", flush=True)
    ocean = nodes.lattice(shore)
    points = np.concatenate([ocean, nodes.off_the_coast(shore)])
    clearances = shore.clearance(points)
    is_ocean = np.arange(len(points)) < len(ocean)
    print("  joining them", flush=True)
    fine = links.clear_edges(shore, points, clearances, links.fine_edges(points, clearances))

    components = links.components(len(points), fine)
    at_sea = components == components[cKDTree(ocean).query(vectors([_MID_ATLANTIC]))[1]]
    kept = np.flatnonzero(at_sea | np.isin(components, _lakes(shore, points, components)))
    inshore = kept[~is_ocean[kept]]
    coastal_hubs = inshore[nodes.thinned(points[inshore], _HUBS_APART, clearances[inshore])]
    hubs = np.union1d(kept[is_ocean[kept]], coastal_hubs)
    ports = vectors([(port.position.lon_deg, port.position.lat_deg) for port in places.ports()])
    port_nodes = kept[cKDTree(points[kept]).query(ports)[1]]

    print("  keeping the shortest ways", flush=True)
    direct = links.clear_edges(
        shore, points, clearances, hubs[links.yao_graph(points[hubs], 60, 20)]
    )
    through = links.between_hubs(points, clearances, fine, hubs, hubs, direct)
    to_ports = links.between_hubs(
        points, clearances, fine, np.union1d(hubs, port_nodes), port_nodes, direct
    )
    edges = links.distinct(np.concatenate([direct, through, to_ports]))
    edges = links.straightened(shore, points, clearances, edges, np.union1d(hubs, port_nodes))
    (folder / "seaways.pack").write_bytes(pack(points, clearances, at_sea, edges))


def _lakes(shore: Shore, points: Any, components: Any) -> Any:
    """The largest body of water in each great lake. Lagoons and pools are left out."""
    return [np.bincount(components[inside]).argmax() for inside in shore.in_lakes(points)]
