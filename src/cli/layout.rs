//! Where the parts of an MSH file lie, so that groups can be added and all else copied as it is.

use std::ops::Range;

/// How a binary file stores its numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Binary {
    pub big_endian: bool,
    /// Whether sizes take eight bytes and not four.
    pub wide_sizes: bool,
}

#[derive(Debug, Default, PartialEq)]
pub struct Section {
    /// The counts that open it, and their bytes.
    pub counts: Vec<u64>,
    pub head: Range<usize>,
    /// Where a further name, curve or element goes.
    pub end: usize,
}

/// Positions count bytes of the decoded file.
#[derive(Debug, Default, PartialEq)]
pub struct Layout {
    pub length: usize,
    /// Whether the mesh came in another format, so that nothing else here applies.
    pub is_foreign: bool,
    pub is_version_two: bool,
    /// Where the version stands, if it is 2.0, whose names have no dimension.
    pub old_version: Option<Range<usize>>,
    pub binary: Option<Binary>,
    /// Where the first section after the header begins, and where the nodes do.
    pub first_section: usize,
    pub nodes: usize,
    pub names: Option<Section>,
    pub entities: Option<Section>,
    pub elements: Section,
    pub highest: Highest,
}

/// The highest numbers in use, of any dimension.
#[derive(Debug, Default, PartialEq)]
pub struct Highest {
    pub entity: u32,
    pub group: u32,
    pub element: u64,
}
