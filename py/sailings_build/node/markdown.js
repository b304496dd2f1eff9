// Usage: markdown.js FILE.json
// Turns each text in a JSON object from GitHub's Markdown into HTML, in place.
import { readFileSync, writeFileSync } from "node:fs";
import { marked } from "marked";

const [file] = process.argv.slice(2);
const pages = Object.entries(JSON.parse(readFileSync(file, "utf8")));
writeFileSync(file, JSON.stringify(Object.fromEntries(pages.map(([name, text]) => [name, marked.parse(text)]))));
