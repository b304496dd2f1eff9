import json
from base64 import b64encode

import pytest

from browser.samples import workbook
from harness import DIST, Server, eventually, link
from sailings.tools import TOOLS

ANTIPODES = link("sailing", from_="0, 0", to="0, 180")
ROOT = "document.documentElement.dataset"


def wait_for(run, expression):
    try:
        eventually(lambda: run(f"return Boolean({expression})"), timeout_s=90)
    except AssertionError:
        shown = run("return document.querySelector('#answer').innerText + messages.innerText")
        pytest.fail(f"Never true: {expression}\nThe page says: {shown}")


def expect_distance(run, distance_m):
    wait_for(run, f"{ROOT}.state === 'ready'")
    shown = "document.querySelector('[data-key=geodesic_distance_m]')?.dataset.value"
    wait_for(run, f"Math.abs({shown} - {distance_m}) <= 1e-3")


def visit(go, run, url):
    """Going to an address may return while the page before is still there."""
    run("window.isLeft = true")
    go(url)
    wait_for(run, "!window.isLeft && document.readyState === 'complete'")


def choose_tool(run, tool):
    run(f"document.querySelector('[data-tab={tool}]').click()")
    wait_for(run, f"{ROOT}.tool === '{tool}'")


def use_everything(run):
    expect_distance(run, 20_003_931.459)
    run("""const box = document.querySelector('[name=to]');
        box.value = '90, 50';
        box.dispatchEvent(new Event('input', { bubbles: true }))""")
    expect_distance(run, 10_001_965.729)
    wait_for(run, "document.querySelector('#chart canvas').dataset.land")
    for tool in TOOLS:
        choose_tool(run, tool)
        run("""const examples = Object.assign(document.getElementById('example'), { value: '0' });
            examples.dispatchEvent(new Event('input', { bubbles: true }))""")
        wait_for(run, "document.querySelector('#figures [data-key]')?.textContent")
    choose_tool(run, "route")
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
    wait_for(run, f"{magnetic}?.textContent.includes('°')")
    run("sailings.showDocument('help', 'offline')")
    wait_for(run, "document.querySelector('#document div')?.shadowRoot.getElementById('offline')")


def test_the_site_and_then_offline(engine):
    go, run = engine
    with Server(sailings=DIST) as server:
        visit(go, run, server.url("sailings") + ANTIPODES)
        use_everything(run)
        wait_for(run, f"{ROOT}.offline === 'ready'")
    visit(go, run, server.url("sailings") + "index.html" + ANTIPODES)
    expect_distance(run, 20_003_931.459)
    assert run(f"return {ROOT}.start") == "snapshot"


def test_the_single_file(engine):
    go, run = engine
    visit(go, run, (DIST / "sailings.html").as_uri() + ANTIPODES)
    use_everything(run)
