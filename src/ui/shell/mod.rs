//! Everything around the views: the header, tabs, headline figures, notices and dialogs.

mod header;
mod language_menu;
mod links;
mod notices;
mod page;
mod page_events;
mod project_file;
mod projects;
mod share;
mod tabs;
mod theme;

pub use links::open_links;
pub use page::page;
