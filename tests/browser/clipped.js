// Finds text that is cut off or runs out of its box. It reads no words, so it works in any language.
import { expect } from "@playwright/test";

const nextFrame = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Waits until no worker is busy and the page has drawn its results. */
export async function settled(page) {
  await nextFrame(page);
  await expect(page.locator("progress, [aria-busy=true]")).toHaveCount(0, { timeout: 60_000 });
  await nextFrame(page);
}

/** Opens every input's source, and the folds that `folds` selects. */
export async function unfoldAll(page, folds = "details") {
  const closed = page.locator(`:is(${folds}):not([open]), .about[aria-expanded=false]`);
  do {
    await closed.evaluateAll((all) => all.forEach((one) => (one.matches("details") ? (one.open = true) : one.click())));
    await settled(page);
  } while (await closed.count());
}

/** Call it before the page opens, so that `clippedTexts` also covers the charts. */
export const watchCanvases = (page) =>
  page.addInitScript(() => {
    const { fillText, setTransform } = CanvasRenderingContext2D.prototype;
    // Each drawing starts by setting its scale.
    CanvasRenderingContext2D.prototype.setTransform = function (...matrix) {
      this.canvas.clipped = [];
      setTransform.apply(this, matrix);
    };
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      const [ink, { width, height }] = [this.measureText(text), this.canvas];
      const corners = [
        new DOMPoint(x - ink.actualBoundingBoxLeft, y - ink.actualBoundingBoxAscent),
        new DOMPoint(x + ink.actualBoundingBoxRight, y + ink.actualBoundingBoxDescent),
      ].map((corner) => corner.matrixTransform(this.getTransform()));
      const isOutside = ({ x, y }) => x < -2 || y < -2 || x > width + 2 || y > height + 2;
      if (corners.some(isOutside)) this.canvas.clipped?.push(text);
      fillText.call(this, text, x, y);
    };
  });

function findClipped(root) {
  const found = [];
  const note = (element, text) => found.push(`${element.localName}.${element.className}: ${text.trim().slice(0, 80)}`);
  const ruler = document.createElement("canvas").getContext("2d");

  /** Whether a line sticks out of any box around it, up to one that scrolls sideways. */
  function sticksOut(line, element) {
    for (let box = element; box !== root.parentElement; box = box.parentElement) {
      const { display, overflowX } = getComputedStyle(box);
      if (box.matches(".table-scroll, .grid-scroll") && overflowX === "auto") return false;
      // A timeline's years are centred on their place, and so overhang their track.
      if (["inline", "contents"].includes(display) || box.matches(".track")) continue;
      const { left, right } = box.getBoundingClientRect();
      if (line.left < left - 1 || line.right > right + 1) return true;
    }
    return false;
  }

  /** A box shows one line, which must fit. The project's name and its link may be of any length. */
  function checkBox(box) {
    const style = getComputedStyle(box);
    if (style.opacity === "0" || box.matches(".name, [readonly]")) return;
    const isList = box.matches("select");
    const text = (isList ? box.selectedOptions[0]?.text : box.value || box.placeholder) ?? "";
    ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const room = box.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - (isList ? 16 : 0);
    if (ruler.measureText(text).width > room + 2) note(box, text);
  }

  for (const element of root.querySelectorAll(":not(option, textarea, svg *)")) {
    if (!element.checkVisibility() || element.closest(".unseen")) continue;
    if (element.matches("select, input[type=text], input[type=search]")) checkBox(element);
    if (element.matches(".picker") && sticksOut(element.getBoundingClientRect(), element.parentElement)) {
      note(element, element.dataset.shown);
    }
    element.clipped?.forEach((text) => note(element, text));
    for (const node of element.childNodes) {
      if (node.nodeType !== Node.TEXT_NODE || !node.data.trim()) continue;
      const range = new Range();
      range.selectNode(node);
      const lines = [...range.getClientRects()].filter((line) => line.width > 0);
      if (lines.some((line) => sticksOut(line, element))) note(element, node.data);
    }
  }
  if (document.documentElement.scrollWidth > innerWidth) found.push("The page scrolls sideways");
  return [...new Set(found)];
}

/** Each text on show that does not fit, with the element that holds it. */
export const clippedTexts = (page) => page.locator(".midden").evaluate(findClipped);

/** Goes through every view with everything unfolded. */
export async function expectNothingClipped(page) {
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await unfoldAll(page);
    expect.soft(await clippedTexts(page), await tab.innerText()).toEqual([]);
  }
}
