use super::Document;
use crate::project::Project;
use std::collections::VecDeque;

/// Older steps are forgotten, so that memory stays flat however long the page is open.
const MOST_STEPS: usize = 200;

#[derive(Debug, Default)]
pub struct UndoLog {
    past: VecDeque<Document>,
    future: Vec<Document>,
    /// The input that is being typed in. Its keystrokes make one step.
    typing_in: Option<String>,
}

impl UndoLog {
    pub fn record(&mut self, before: Document, typing_in: Option<String>) {
        if typing_in.is_none() || typing_in != self.typing_in {
            if self.past.len() == MOST_STEPS {
                self.past.pop_front();
            }
            self.past.push_back(before);
        }
        self.typing_in = typing_in;
        self.future.clear();
    }

    /// The document as it was before typing in this input began, if that typing is still under way.
    pub fn before_typing(&self, input: &str) -> Option<&Document> {
        self.past.back().filter(|_| self.typing_in.as_deref() == Some(input))
    }

    pub fn end_typing(&mut self) {
        self.typing_in = None;
    }

    /// The document as it was before the typing that is under way, if any is.
    pub fn cancel_typing(&mut self) -> Option<Document> {
        self.typing_in.take().and_then(|_| self.past.pop_back())
    }

    pub fn undo(&mut self, current: Document) -> Option<Document> {
        self.end_typing();
        self.past.pop_back().inspect(|_| self.future.push(current))
    }

    pub fn redo(&mut self, current: Document) -> Option<Document> {
        self.end_typing();
        self.future.pop().inspect(|_| self.past.push_back(current))
    }

    /// Makes one change to every step of a project, so that undo does not take it back.
    pub fn edit_all(&mut self, document_id: &str, change: impl Fn(&mut Project)) {
        let steps = self.past.iter_mut().chain(&mut self.future);
        steps.filter(|step| step.id == document_id).for_each(|step| step.edit(&change));
    }

    /// Drops every step of a project that was deleted, or replaced by another tab's version.
    pub fn forget(&mut self, document_id: &str) {
        self.end_typing();
        self.past.retain(|step| step.id != document_id);
        self.future.retain(|step| step.id != document_id);
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
