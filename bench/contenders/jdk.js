// The JDK's TreeSet, which times itself in a JVM.
import { fileURLToPath } from "node:url";
import { timedElsewhere } from "./elsewhere.js";

const SOURCE = fileURLToPath(new URL("TreeSetTimer.java", import.meta.url));

export const sets = (kind) =>
  timedElsewhere("java", ["-XX:+UseParallelGC", SOURCE, kind.name], ["add", "has", "has-miss", "delete"]);
