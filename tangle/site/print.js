// Prepares the article for paper, or for a PDF in which every link leads somewhere.
"use strict";

/** @param {Element} link @returns {HTMLElement | null} its target in this page */
function targetOf(link) {
  const href = link.getAttribute("href") || "";
  return href.startsWith("#") ? document.getElementById(href.slice(1)) : null;
}

addEventListener("beforeprint", () => {
  document.querySelectorAll("details:not(.code)").forEach((folded) => folded.setAttribute("open", ""));
  for (const link of document.querySelectorAll("a[href]")) {
    const place = targetOf(link);
    if (place && !place.closest("dialog, details.code, .web")) continue;
    link.setAttribute("data-href", link.getAttribute("href") || "");
    // Of a check, only the summary is printed. Trails and other folded code are left out.
    const check = place && place.closest("details.check:not(.web)");
    if (check) link.setAttribute("href", `#${check.id}`);
    else link.removeAttribute("href");
  }
});

addEventListener("afterprint", () => {
  for (const link of document.querySelectorAll("a[data-href]")) {
    link.setAttribute("href", link.getAttribute("data-href") || "");
    link.removeAttribute("data-href");
  }
});
