//! Prints the gettext template of every message: `cargo run --example template > midden.pot`.

#[path = "../tests/source/files.rs"]
mod files;
#[path = "../tests/source/template.rs"]
mod template;

fn main() {
    print!("{}", template::template());
}
