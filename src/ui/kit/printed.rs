/// Given as context where blocks are drawn for paper: nothing is folded and nothing is interactive.
#[derive(Clone, Copy)]
pub struct Printed;
