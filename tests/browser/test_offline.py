import gzip
import json
import shutil
import sys
import threading
from collections import Counter
from http.server import ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from browser.samples import THREE
from harness import DIST, link
from sailings_build.site import write_service_worker
from sailings_build.vendor import STAMP, files_in
from sailings_build.watching import WatchedSite

SPOIL = """async how => {
  const cache = await caches.open((await caches.keys())[0]);
  const key = (await cache.keys()).find(({ url }) => url.endsWith("snapshot.pack.bin"));
  const bytes = new Uint8Array(await (await cache.match(key)).arrayBuffer());
  if (how === "missing") return cache.delete(key);
  const other = new Response("another build").body.pipeThrough(new CompressionStream("gzip"));
  await cache.put(key, new Response(how === "stale" ? other : bytes.fill(7, 5000, 5100)));
}"""


def installed(app):
    expect(app.find("#offline")).to_have_text("Ready for offline use", timeout=60_000)
    return app


@pytest.fixture
def profile(visitor):
    return visitor.profile(service_workers="allow")


@pytest.fixture
def next_release(tmp_path):
    """The site as a later build would be: other assets, and another heading."""
    site = shutil.copytree(DIST, tmp_path / "site", ignore=lambda *_: ["sailings.html"])
    assets = next(site.glob("app-*"))
    page = (site / "index.html").read_text("utf-8").replace(assets.name, "app-next")
    page = page.replace("<h1>Sailings", "<h1>Next").replace("Content-Security-Policy", "Outdated")
    (site / "index.html").write_text(page, "utf-8")
    library = assets / "library.pack.bin"
    library.write_bytes(gzip.compress(gzip.decompress(library.read_bytes()), 1))
    assets.rename(site / "app-next")
    script = (site / "service-worker.js").read_text("utf-8").partition("\n")[2]
    (site / "service-worker.js").unlink()
    write_service_worker(site, script)
    return site


def test_after_one_visit_everything_works_with_the_server_gone(visitor, profile, server):
    visitor.expected = "fetching the script|ERR_CONNECTION_REFUSED"  # looking for an update
    first = installed(visitor.open(profile=profile))
    session = profile.new_cdp_session(first.page)
    manifest = session.send("Page.getAppManifest")
    assert manifest["errors"] == []
    assert {"192x192", "512x512"} <= {i["sizes"] for i in json.loads(manifest["data"])["icons"]}
    session.send("Network.clearBrowserCache")
    first.page.close()
    server.stop()

    app = installed(visitor.open(profile=profile))
    expect(app.find("html")).to_have_attribute("data-start", "snapshot")
    app.use_everything()
    assert b"Scilly" in app.export("gpx")[1]
    expect(visitor.open("help.html", profile, wait=False).find("h1")).to_have_text("Help")


@pytest.mark.parametrize("caching", ["no-cache", "no-store"])
def test_nothing_is_fetched_twice(visitor, profile, server, caching):
    """Where the host forbids all caching, the scripts and the page are the exceptions."""

    def forbid_caching(handler):
        end_headers = handler.end_headers
        handler.end_headers = lambda: (handler.send_header("Cache-Control", caching), end_headers())

    server.intercept = forbid_caching
    installed(visitor.open(profile=profile, url=server.url("sailings") + "index.html"))
    assert any("snapshot" in path for path in server.requests)
    twice = [path for path, count in Counter(server.requests).items() if count > 1]
    exceptions = (".js", ".html") if caching == "no-store" else ()
    assert [path for path in twice if not path.endswith(exceptions)] == []


def test_under_save_data_it_asks_first(visitor, profile, server):
    profile.add_init_script(
        "Object.defineProperty(navigator.connection, 'saveData', {value: true})"
    )
    app = visitor.open(profile=profile)
    expect(app.find("html")).to_have_attribute("data-offline", "asking")
    assert not any("service-worker" in path or "snapshot" in path for path in server.requests)
    app.find("#offline button").dispatch_event("click")
    installed(installed(app).reload())


@pytest.mark.parametrize(("granted", "kept"), [("true", "yes"), ("false", "no")])
def test_the_page_learns_whether_its_storage_will_be_kept(visitor, granted, kept):
    profile = visitor.profile()
    profile.add_init_script(f"""(navigator.storage ?? {{}}).persist = async () => {granted};
      window.told = new Promise((done) => document.addEventListener("sailings:kept", done))
        .then(() => document.documentElement.dataset.kept)""")
    assert visitor.open(profile=profile).page.evaluate("told") == kept


def test_it_installs_after_git_on_windows_and_from_a_strict_host(
    visitor, profile, server, tmp_path
):
    site = shutil.copytree(DIST, tmp_path / "site", ignore=lambda *_: ["sailings.html"])
    for file in site.rglob("*.*"):
        if file.suffix in (".html", ".js", ".json", ".txt"):
            file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    known = ("/", ".bin", ".html", ".js", ".json", ".png", ".txt", ".zip")  # to IIS, among others
    server.folders["sailings"] = site
    server.intercept = lambda it: not it.path.endswith(known) and not it.send_error(404)
    installed(visitor.open(profile=profile)).use_everything()


def test_a_missing_stale_or_damaged_snapshot_gives_a_normal_start(visitor, profile):
    app = visitor.open(link("sailing", from_="0, 0", to="0, 180"), profile)
    for how in "damaged", "stale", "missing":
        installed(app).page.evaluate(SPOIL, how)
        expect(app.reload().find("html")).to_have_attribute("data-start", "normal")
        app.expect_value("geodesic_distance_m", pytest.approx(20_003_931.459, abs=1e-3))
    expect(installed(app).reload().find("html")).to_have_attribute("data-start", "snapshot")


def test_routes_begun_on_different_visits_never_share_a_key(visitor, profile):
    """A snapshot freezes Python's own random numbers."""
    installed(visitor.open(profile=profile))
    for name in "One", "Two":
        app = visitor.open(link("route", points=THREE), profile)
        app.box("name").fill(name)
        keys = app.stored(name)
    assert sum(key.startswith("sailings/route/") for key in keys) == 2


def test_an_update_is_all_or_nothing_and_is_offered(visitor, profile, server, next_release):
    visitor.expected = "Failed to load|Failed to fetch|integrity|Fetch API"
    app = installed(visitor.open(link("route", points=THREE), profile))
    app.box("name").fill("Kept")
    app.stored("Kept")

    def cut_off(handler):
        if not handler.path.endswith("app-next/library.pack.bin"):
            return False
        handler.send_response(200)
        handler.send_header("Content-Length", "3000000")
        handler.end_headers()
        return handler.wfile.write(b"half" * 1000)

    server.folders["sailings"], server.intercept = next_release, cut_off
    ended = app.page.evaluate("""async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      await registration.update();
      const worker = registration.installing;
      await new Promise((done) => worker.addEventListener("statechange", done));
      return [worker.state, (await caches.keys()).length];
    }""")
    assert ended == ["redundant", 1]
    expect(app.find("#update")).to_be_hidden()
    server.intercept = lambda handler: False
    expect(app.reload().find("h1")).to_have_text("Sailings")

    expect(app.find("#update")).to_be_visible(timeout=60_000)
    expect(app.find("h1")).to_have_text("Sailings")
    app.press("Update")
    expect(app.find("h1")).to_have_text("Next")
    expect(app.ready().box("name")).to_have_value("Kept")
    expect(app.waypoints()).to_have_count(3)
    assert not any("app-next/wasm" in path for path in server.requests)  # it had not changed


def test_under_serve_one_reload_shows_a_rebuild(visitor, profile, next_release, tmp_path):
    visitor.expected = "fetching the script|ERR_CONNECTION_REFUSED"
    dist = shutil.copytree(DIST, tmp_path / "dist")
    build = [sys.executable, "-c", "import sys; open(sys.argv[1], 'w')", dist / STAMP]
    site = WatchedSite(dist, build, lambda: files_in(dist))
    with ThreadingHTTPServer(("127.0.0.1", 0), site.handler()) as http:
        threading.Thread(target=http.serve_forever, daemon=True).start()
        try:
            url = f"http://127.0.0.1:{http.server_port}/"
            app = installed(visitor.open(profile=profile, url=url))
            shutil.rmtree(dist)  # as a build begins by doing
            expect(installed(app.reload()).find("h1")).to_have_text("Sailings")
            next_release.rename(dist)
            site.rebuild_if_changed()
            expect(app.reload().find("h1")).to_have_text("Next")
            expect(app.find("#update")).to_have_js_property("hidden", False, timeout=60_000)
            expect(app.find("#update")).to_be_hidden()
        finally:
            http.shutdown()
    expect(app.reload().find("h1")).to_have_text("Sailings")  # until its tab is closed


def test_two_copies_under_one_origin_leave_each_other_alone(visitor, profile, server, next_release):
    visitor.expected = "fetching the script|ERR_CONNECTION_REFUSED"
    server.folders["sailings-2"] = next_release
    copies = {"sailings": "Sailings", "sailings-2": "Next"}
    for mount in copies:
        installed(visitor.open(profile=profile, url=server.url(mount))).page.close()
    server.stop()
    for mount, heading in copies.items():
        app = installed(visitor.open(profile=profile, url=server.url(mount)))
        expect(app.find("h1")).to_have_text(heading)
