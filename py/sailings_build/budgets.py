"""How many bytes the site costs its users, and how many it may."""

from pathlib import Path

from sailings_build import packs, runtime
from sailings_build.vendor import BuildError, files_in

BUDGETS_MB = {
    "Before the first answer, from a host that gzips": 4.0,
    "Before the first answer, from one that does not": 5.2,
    "The offline copy, gzipped": 16.0,
    "The single file": 16.0,
}


def sizes_mb(site: Path) -> dict[str, float]:
    """The site's size by each measure in BUDGETS_MB."""
    single = site / "sailings.html"
    plain = {file: file.stat().st_size for file in files_in(site) if file != single}
    gzipped = {
        file: size if file.suffix in packs.COMPRESSED else len(packs.gzipped(file.read_bytes()))
        for file, size in plain.items()
    }
    names = ["*.js", *(packs.shipped_name(path.name) for path in runtime.FIRST)]
    first = [site / "index.html", *(file for name in names for file in site.glob(f"app-*/{name}"))]
    sizes = (
        sum(gzipped[file] for file in first),
        sum(plain[file] for file in first),
        sum(gzipped.values()),
        single.stat().st_size,
    )
    return {what: size / 1e6 for what, size in zip(BUDGETS_MB, sizes, strict=True)}


def check(site: Path) -> None:
    sizes = sizes_mb(site)
    for what, budget in BUDGETS_MB.items():
        print(f"{what}: {sizes[what]:.2f} MB of {budget:g}", flush=True)
        if sizes[what] > budget:
            raise BuildError(f"Over its budget: {what.lower()}.")
