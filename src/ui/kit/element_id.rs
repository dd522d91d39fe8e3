use std::cell::Cell;

/// An id that is unique within this calculator.
pub fn element_id() -> String {
    thread_local!(static NEXT: Cell<u32> = const { Cell::new(0) });
    format!("midden-{}", NEXT.replace(NEXT.get().wrapping_add(1)))
}
