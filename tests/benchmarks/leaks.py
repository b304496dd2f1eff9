"""What the page holds after 2,000 recalculations and tool changes, against what it held before."""

from playwright.sync_api import sync_playwright

from benchmarks.result import Result
from browser.driver import Visitor
from harness import DIST, Server, launch_chromium

# Each tool is chosen, and then its first box is edited four times.
WORK = """async (count) => {
  const tabs = [...document.querySelectorAll("[data-tab]")];
  for (let n = 0; n < count; n++) {
    if (n % 5 === 0) tabs[(n / 5) % tabs.length].click();
    else {
      const box = document.querySelector("#fields > :not([hidden]) :is(input, textarea)");
      box.value = box.value.replace(/\\.\\d/, `.${n % 10}`);
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    await new Promise((done) => setTimeout(done));
  }
}"""
PYTHON = """async () => {
  const python = await sailings.python, module = python._module;
  const objects = python.runPython("import gc; gc.collect(); len(gc.get_objects())");
  return [module.HEAP8.length / 1e6, objects, module.pyproxy_alloc_map.size + 1,
    module._hiwire_num_refs()];
}"""
MEASURES = {
    "JavaScript heap": "MB",
    "Document nodes": "",
    "WebAssembly heap": "MB",
    "Python objects made since the start": "",
    "Live proxies of Python objects, plus one": "",
    "Live references to JavaScript objects": "",
}


def measure():
    with sync_playwright() as playwright, Server(ours=DIST) as server:
        visitor = Visitor(launch_chromium(playwright), server.url("ours"))
        page = visitor.open().page
        session = page.context.new_cdp_session(page)
        page.evaluate("sailings.python.then((p) => p._module.enable_pyproxy_allocation_tracing())")

        def held_after(count):
            page.evaluate(WORK, count)
            page.wait_for_timeout(3000)
            page.evaluate(PYTHON)
            for _ in range(2):
                session.send("HeapProfiler.collectGarbage")
            heap_mb = session.send("Runtime.getHeapUsage")["usedSize"] / 1e6
            return [heap_mb, session.send("Memory.getDOMCounters")["nodes"], *page.evaluate(PYTHON)]

        held_after(60)
        # Whole rounds of the tools, so that both counts end on the same one.
        warm, later = held_after(480), held_after(2040)
        assert visitor.faults == []
    for (what, unit), before, after in zip(MEASURES.items(), warm, later, strict=True):
        yield Result(what, after, before, unit, most=1.1)
