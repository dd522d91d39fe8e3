//! The page: Leptos components that draw what the engine works out, and do no arithmetic of their own.

#[macro_use]
mod words;

mod announce;
mod autosave;
mod calculator;
mod examples;
mod host;
mod import;
mod import_request;
mod kit;
mod language_choice;
mod listener;
mod options;
mod shell;
mod store;
mod views;
