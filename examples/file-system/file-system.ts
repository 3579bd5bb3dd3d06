import { TreeMap } from "sortwood";
import { parsePath } from "./path.js";

/** A file is its text. */
type Node = string | Directory;
type Directory = TreeMap<string, Node>;

/** An in-memory file system whose directories stay in order of name. */
export class FileSystem {
  readonly #root: Directory = new TreeMap();

  createDirectory(path: string): void {
    this.#create(path, new TreeMap());
  }

  createFile(path: string, text: string): void {
    this.#create(path, text);
  }

  read(path: string): string {
    const node = this.#find(parsePath(path));
    if (typeof node !== "string") throw new Error(`"${path}" is a directory, not a file.`);
    return node;
  }

  /** Deletes a file, or a directory with everything in it. */
  delete(path: string): void {
    const [parent, name] = this.#parentAndName(path);
    if (!parent.delete(name)) throw new Error(`"${path}" does not exist.`);
  }

  /** The characters (code points) in a file, or in all the files under a directory. */
  size(path: string = "/"): number {
    return sizeOf(this.#find(parsePath(path)));
  }

  /** One name a line, indented by depth. Directories end in a slash. */
  list(path: string = "/"): string {
    return [...listingLines(this.#findDirectory(parsePath(path)), "")].join("\n");
  }

  #create(path: string, node: Node): void {
    const [parent, name] = this.#parentAndName(path);
    if (parent.has(name)) throw new Error(`"${path}" already exists.`);
    parent.set(name, node);
  }

  #parentAndName(path: string): [Directory, string] {
    const names = parsePath(path);
    const name = names.pop();
    if (name === undefined) throw new Error("The root cannot be created or deleted.");
    return [this.#findDirectory(names), name];
  }

  #find(names: readonly string[]): Node {
    const name = names.at(-1);
    if (name === undefined) return this.#root;
    const node = this.#findDirectory(names.slice(0, -1)).get(name);
    if (node === undefined) throw new Error(`"/${names.join("/")}" does not exist.`);
    return node;
  }

  #findDirectory(names: readonly string[]): Directory {
    const node = this.#find(names);
    if (typeof node === "string") throw new Error(`"/${names.join("/")}" is a file, not a directory.`);
    return node;
  }
}

function sizeOf(node: Node): number {
  if (typeof node === "string") return [...node].length;
  return [...node.values()].reduce((total: number, child) => total + sizeOf(child), 0);
}

function* listingLines(directory: Directory, indent: string): Generator<string> {
  for (const [name, node] of directory) {
    if (typeof node === "string") {
      yield indent + name;
    } else {
      yield `${indent}${name}/`;
      yield* listingLines(node, `${indent}  `);
    }
  }
}
