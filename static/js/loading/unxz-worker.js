// Undoes xz beside the page, which meanwhile has the form and the chart to draw.
import { XzReadableStream } from "xz-decompress";
import { receive, send } from "./ports.js";

onmessage = ({ ports: [port] }) => send(new XzReadableStream(receive(port)), port);
