// PyScript's `interpreter` setting names this module. It hands over the Python already starting.
export const version = "sailings";
export const loadPyodide = () => window.sailings.python;
