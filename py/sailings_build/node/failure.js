// Loaded before every script here. Node's own report of an error quotes the line that threw it,
// and Pyodide's is a megabyte long.
process.on("uncaughtException", (error) => {
  console.error(error.message ?? error);
  process.exit(1);
});
