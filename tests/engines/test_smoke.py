import json
import time
from base64 import b64encode

import pytest

from browser.samples import workbook
from harness import DIST, Server, link
from sailings.tools import TOOLS

ANTIPODES = link("sailing", from_="0, 0", to="0, 180")
ROOT = "document.documentElement.dataset"


def wait_for(run, expression):
    for _ in range(450):
        if value := run(f"return {expression}"):
            return value
        time.sleep(0.2)
    shown = run("return document.querySelector('#answer').innerText + messages.innerText")
    pytest.fail(f"Never true: {expression}\nThe page says: {shown}")


def distance_m(run):
    assert wait_for(run, f"{ROOT}.state !== 'loading' && {ROOT}.state") == "ready"
    return float(
        run("return document.querySelector('[data-key=geodesic_distance_m]').dataset.value")
    )


def visit(go, run, url):
    """Going to an address may return while the page before is still there."""
    run("window.isLeft = true")
    go(url)
    wait_for(run, "!window.isLeft && document.readyState === 'complete'")


def use_everything(run):
    assert distance_m(run) == pytest.approx(20_003_931.459, abs=1e-3)
    run("""const box = document.querySelector('[name=to]');
        box.value = '90, 50';
        box.dispatchEvent(new Event('input', { bubbles: true }))""")
    wait_for(run, "document.querySelector('[data-key=geodesic_distance_m]')")
    assert distance_m(run) == pytest.approx(10_001_965.729, abs=1e-3)
    assert wait_for(run, "document.querySelector('#chart canvas').dataset.land")
    for tool in TOOLS:
        run(f"""document.querySelector('[data-tab={tool}]').click();
            const examples = Object.assign(document.getElementById('example'), {{ value: '0' }});
            examples.dispatchEvent(new Event('input', {{ bubbles: true }}))""")
        assert wait_for(run, "document.querySelector('#figures [data-key]')?.textContent")
    run("document.querySelector('[data-tab=route]').click()")
    run("""document.getElementById('picker').click = () => (window.isPicking = true);
        [...document.querySelectorAll('#route-bar button')]
            .find((button) => button.textContent === 'Open file').click()""")
    wait_for(run, "window.isPicking")
    run(f"""const bytes = atob({json.dumps(b64encode(workbook()).decode())});
        const files = new DataTransfer(), picker = document.getElementById('picker');
        files.items.add(new File([Uint8Array.from(bytes, (c) => c.charCodeAt(0))], 'plan.xlsx'));
        picker.files = files.files;
        picker.dispatchEvent(new Event('change', {{ bubbles: true }}))""")
    wait_for(run, "document.querySelector('#waypoint-1')?.textContent.includes('Scilly')")
    magnetic = "document.querySelector('td[data-column=inbound_magnetic_course_deg]')"
    assert "°" in wait_for(run, f"{magnetic}?.textContent")
    run("sailings.showDocument('help', 'offline')")
    wait_for(run, "document.querySelector('#document div')?.shadowRoot.getElementById('offline')")


def test_the_site_and_then_offline(engine):
    go, run = engine
    with Server(sailings=DIST) as server:
        visit(go, run, server.url("sailings") + ANTIPODES)
        use_everything(run)
        wait_for(run, f"{ROOT}.offline === 'ready'")
    visit(go, run, server.url("sailings") + "index.html" + ANTIPODES)
    assert distance_m(run) == pytest.approx(20_003_931.459, abs=1e-3)
    assert run(f"return {ROOT}.start") == "snapshot"


def test_the_single_file(engine):
    go, run = engine
    visit(go, run, (DIST / "sailings.html").as_uri() + ANTIPODES)
    use_everything(run)
