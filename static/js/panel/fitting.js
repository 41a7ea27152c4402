// Shares a panel's height between the diagram and the apparatus under it.

// However little room there is, the diagram leaves the rest of it to the apparatus.
const DIAGRAM_SHARE = 0.45;
// Room for its zoom buttons.
const LOWEST_DIAGRAM = 80;

// `need` is the height at which a drawing can just be read, and `want` that at which it fills the width.
function diagramHeight(room, diagram, frames) {
  if (!frames.length) return room;
  // The highest frame counts, so that the posts' buttons stay where they are when one is pressed.
  const [need, want] = ["need", "want"].map((name) => Math.max(...frames.map((frame) => frame[name])));
  const spare = room - diagram.need - need;
  if (spare < 0) {
    // An NX panel shows the tracks itself, so there the diagram gives way further.
    const least = frames.every(({ repeatsTracks }) => repeatsTracks) ? LOWEST_DIAGRAM : diagram.tracks;
    const tracks = Math.min(least, room * DIAGRAM_SHARE);
    return Math.max(room - need, tracks);
  }
  const wanted = diagram.want - diagram.need + want - need;
  return spare >= wanted ? room - want : diagram.need + (spare * (diagram.want - diagram.need)) / wanted;
}

export function fitPanel(root, views) {
  const [diagram, ...frames] = views;
  const width = root.clientWidth;
  if (!width) return;
  const sill = root.querySelector(".panel-posts")?.offsetHeight ?? 0;
  const above = diagram.heights(diagram.scroller.offsetWidth);
  for (const name of ["need", "want", "tracks"]) above[name] = Math.max(above[name], LOWEST_DIAGRAM);
  const below = frames.map((frame) => frame.heights(width));
  // For a page that would rather make room than have any of it scroll up and down.
  const wanted = above.want + sill + Math.max(0, ...below.map(({ want }) => want));
  root.style.setProperty("--wanted", `${wanted + root.offsetHeight - root.clientHeight}px`);
  const fills = getComputedStyle(root).getPropertyValue("--fills").trim() === "1";
  const room = root.clientHeight - sill;
  const top = fills ? Math.floor(diagramHeight(room, above, below)) : above.want;
  diagram.fit(top);
  frames.forEach((frame, index) => frame.fit(fills ? room - top : below[index].want));
}
