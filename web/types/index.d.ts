export * from "./project";
export * from "./schema";
export * from "./estimate";
export * from "./forecast";
export * from "./plant";
export * from "./import";
export * from "./mount";
export { default } from "./mount";
