//! Rules about the source itself: its layers, and how it writes words.

mod catalogues;
mod files;
mod imports;
mod layers;
mod messages;
mod references;
mod template;
