//! Keeps cells borrowed while reflection reads inside them.

use super::Value;
use crate::descriptor::structure::OpenCell;
use alloc::vec::Vec;
use core::cell::RefCell;

#[derive(Default)]
pub(super) struct Cells(RefCell<Vec<OpenCell>>);

impl Cells {
    /// Gives the address of the cell's content, which stays readable as long as `self` lives.
    pub(super) fn keep(&self, cell: OpenCell) -> *const () {
        self.0.borrow_mut().push_mut(cell).0.content()
    }
}

impl Drop for Cells {
    fn drop(&mut self) {
        // A later cell may lie inside an earlier one.
        self.0.get_mut().drain(..).rev().for_each(drop);
    }
}

impl Value<'_> {
    /// Calls `read` with a view in which [`elem`](Self::elem) also looks into `Cell` and `RefCell`.
    /// Each `RefCell` that it looks into stays borrowed until `read` returns.
    ///
    /// ```
    /// let counter = std::cell::RefCell::new(3);
    /// let count = goiface::reflect::value_of(&counter).open_cells(|cell| cell.elem()?.as_int());
    /// assert_eq!(count, Ok(3));
    /// ```
    pub fn open_cells<R>(self, read: impl FnOnce(Value<'_>) -> R) -> R {
        let cells = Cells::default();
        read(Value { cells: Some(&cells), ..self })
    }
}
