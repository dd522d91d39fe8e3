import { button, field, openView, paste } from "../support.js";

/** A person at the page, who counts their steps. A step is one field filled or one button pressed. */
export function person(page) {
  const user = {
    steps: 0,
    step(action) {
      user.steps += 1;
      return action;
    },
    fill: (label, text) => user.step(field(page, label).fill(String(text))),
    pick: (label, option) => user.step(field(page, label).selectOption({ label: option })),
    press: (name) => user.step(button(page, name).click()),
    open: (view) => user.step(openView(page, view)),
    paste: (text) => user.step(paste(page, text)),
  };
  return user;
}
