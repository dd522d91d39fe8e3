use crate::base::message::Message;

/// What a reader must know beside a rule's figures.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Remarks {
    /// The facts that were not given, and what stands in for each.
    pub missing: Vec<Message>,
    /// Where the inputs are at odds with the rule or with each other.
    pub warnings: Vec<Message>,
}
