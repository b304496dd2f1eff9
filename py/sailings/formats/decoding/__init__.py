"""From bytes to text, XML, JSON and the files of an archive, each within its limits."""
