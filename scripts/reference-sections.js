// Matches the exports to the sections that the layout plans.

/**
 * Gives the pages with the exports in their sections, and a message for each export that has no section or several,
 * and for each planned name that is not exported.
 */
export function placeExports(layout, entryPoints) {
  const problems = [];
  for (const { specifier, exports } of entryPoints) {
    const planned = layout
      .filter((page) => page.specifier === specifier)
      .flatMap(({ sections }) => sections.flatMap(({ names }) => names));
    for (const name of new Set([...exports.map((item) => item.name), ...planned])) {
      const count = planned.filter((other) => other === name).length;
      const complain = (fault) =>
        problems.push(`${name} of ${specifier} ${fault}. See scripts/reference-layout.js.`);
      if (count === 0) complain("is on no page");
      else if (count > 1) complain("has more than one section");
      else if (!exports.some((item) => item.name === name)) complain("has a section, but is not exported");
    }
  }

  const pages = layout.map((page) => {
    const { exports } = entryPoints.find(({ specifier }) => specifier === page.specifier);
    const sections = page.sections.map((section) => ({
      title: section.names[0],
      ...section,
      file: page.file,
      items: section.names.map((name) => exports.find((item) => item.name === name)),
    }));
    return { ...page, sections };
  });
  return { pages, problems };
}
