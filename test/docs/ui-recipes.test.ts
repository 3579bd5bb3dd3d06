// A recipe for a user interface proves something only if it fails when its change is made the wrong way.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, expect, it, vi } from "vitest";
import { samplesIn } from "./markdown.js";
import { runSample } from "./run.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGE = "docs/recipes.md";
const recipes = samplesIn(PAGE, readFileSync(join(ROOT, PAGE), "utf8"));
const recipeFor = (library) => recipes.find(({ code }) => code.includes(`from "${library}"`));

function runChanged(library, from, to) {
  const recipe = recipeFor(library);
  expect(recipe.code).toContain(from);
  return runSample({ ...recipe, code: recipe.code.replace(from, to) }, ROOT);
}

afterEach(() => vi.restoreAllMocks());

it.each(["solid-js", "svelte", "mobx"])("%s misses a write in place", async (library) => {
  await expect(runChanged(library, ".clone()", "")).rejects.toThrow(
    /recipes\.md:\d+: expected (1|\[ 1 \]) to/,
  );
});

it("MobX misses a write to a clone that was assigned first", async () => {
  const change = 'runInAction(() => (store.agenda = store.agenda.clone().set(12, "lunch")));';
  const assignedFirst =
    'runInAction(() => (store.agenda = store.agenda.clone())); store.agenda.set(12, "lunch");';
  await expect(runChanged("mobx", change, assignedFirst)).rejects.toThrow(/expected \[ 1, 1 \] to/);
});

it("a Redux selector misses a write in place", async () => {
  await expect(runChanged("@reduxjs/toolkit", ".clone()", "")).rejects.toThrow(/expected \[ 9 \] to/);
});

it("Redux Toolkit warns of a collection only if its path is not exempt", async () => {
  const warn = vi.spyOn(console, "error").mockImplementation(() => {});
  await runSample(recipeFor("@reduxjs/toolkit"), ROOT);
  expect(warn).not.toHaveBeenCalled();
  await runChanged("@reduxjs/toolkit", '["agenda"]', "[]");
  expect(warn.mock.calls[0][0]).toMatch(/non-serializable/);
});
