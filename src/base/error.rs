//! A failure: its status, its message and the entity at fault.

use std::borrow::Cow;
use std::collections::TryReserveError;
use std::fmt;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An enum with the list of its variants, by which one can travel between ranks as a number.
macro_rules! listed {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant,)*];
        }
    };
}

listed! {
    /// The causes that a caller can tell apart. `ffi/boundary/status.rs` documents and numbers them.
    Status {
        NullPointer,
        InvalidArgument,
        InvalidHandle,
        WrongComplex,
        Size,
        IndexBase,
        IndexRange,
        RowPointers,
        GradientRow,
        CurlOfGradient,
        DivergenceOfCurl,
        ElementKind,
        DegenerateElement,
        RepeatedElement,
        NotFound,
        Periodic,
        NotFinite,
        Divergence,
        NetCurrent,
        PrescribedCurrent,
        Stalled,
        NotATree,
        TreeConflict,
        NotClosed,
        Dependent,
        TooFew,
        Conductor,
        Incompatible,
        Singular,
        NotConverged,
        Precision,
        Overflow,
        Limit,
        FillLimit,
        OutOfMemory,
        Cancelled,
        Callback,
        Unsupported,
        Internal,
        HangingNode,
        Mesh,
        Partition,
    }
}

listed! {
    EntityKind {
        Node,
        Edge,
        Face,
        Cell,
        Element,
        Row,
        /// A position in a list or sequence that the caller gave.
        Item,
    }
}

/// Something of the caller's, in the caller's numbering and index base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entity {
    pub kind: EntityKind,
    pub index: i64,
}

impl Entity {
    pub fn new(kind: EntityKind, position: usize, index_base: i32) -> Self {
        let index = position as i64 + i64::from(index_base);
        Self { kind, index }
    }
}

impl fmt::Display for EntityKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Node => "node",
            Self::Edge => "edge",
            Self::Face => "face",
            Self::Cell => "cell",
            Self::Element => "element",
            Self::Row => "row",
            Self::Item => "item",
        })
    }
}

impl fmt::Display for Entity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.kind, self.index)
    }
}

#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub status: Status,
    pub message: Cow<'static, str>,
    pub entity: Option<Entity>,
}

impl Error {
    #[cold]
    pub fn new(status: Status, message: impl Into<Cow<'static, str>>) -> Self {
        Self { status, message: message.into(), entity: None }
    }

    #[cold]
    pub fn at(status: Status, entity: Entity, message: impl Into<Cow<'static, str>>) -> Self {
        Self { status, message: message.into(), entity: Some(entity) }
    }

    #[cold]
    pub fn overflow() -> Self {
        Self::new(Status::Overflow, "an exact integer coefficient outgrew 64 bits")
    }

    pub fn out_of_memory() -> Self {
        Self::new(Status::OutOfMemory, "out of memory")
    }
}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::out_of_memory()
    }
}

/// Returns an error from the enclosing function: `fail!(Status, "...")` or `fail!(Status at entity, "...")`.
macro_rules! fail {
    ($status:ident at $entity:expr, $($message:tt)+) => {
        return Err($crate::base::error::Error::at($crate::base::error::Status::$status, $entity, format!($($message)+)))
    };
    ($status:ident, $($message:tt)+) => {
        return Err($crate::base::error::Error::new($crate::base::error::Status::$status, format!($($message)+)))
    };
}
pub(crate) use fail;
