/** The names along an absolute path; none for the root. */
export function parsePath(path: string): string[] {
  if (path === "/") return [];
  const names = path.slice(1).split("/");
  if (!path.startsWith("/") || names.some((name) => ["", ".", ".."].includes(name))) {
    throw new Error(`Bad path "${path}": write it as /name/name, with no empty, "." or ".." part.`);
  }
  return names;
}
