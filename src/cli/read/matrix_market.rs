//! The Matrix Market format: sparse or dense, real or complex, with any symmetry.

use super::scanner::{decode, Scanner};
use super::Result;
use num_complex::Complex64;

/// One entry, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub row: u32,
    pub column: u32,
    pub value: Complex64,
}

/// A matrix as a list of nonzero entries, in which repeated positions add up.
///
/// Nothing vouches for `rows` and `columns`: check them before allocating by them.
#[derive(Debug, PartialEq)]
pub struct Triplets {
    pub rows: usize,
    pub columns: usize,
    pub is_complex: bool,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Copy, PartialEq)]
enum Field {
    Real,
    Complex,
    Pattern,
}

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
    Hermitian,
}

struct Banner {
    dense: bool,
    field: Field,
    symmetry: Symmetry,
}

/// Reads one of the `choices`, in either case.
fn keyword<T: Copy>(scanner: &mut Scanner, choices: &[(&str, T)]) -> Result<T> {
    let what = choices.iter().map(|choice| choice.0).collect::<Vec<_>>().join(" or ");
    let word = scanner.word(&what)?;
    let found = choices.iter().find(|choice| word.eq_ignore_ascii_case(choice.0.as_bytes()));
    found.map(|choice| choice.1).ok_or_else(|| scanner.unexpected(&what, word))
}

fn banner(line: &mut Scanner) -> Result<Banner> {
    use {Field::*, Symmetry::*};
    // C programs that print the banner with printf lose one percent sign.
    keyword(line, &[("%%MatrixMarket", ()), ("%MatrixMarket", ())])?;
    keyword(line, &[("matrix", ())])?;
    let dense = keyword(line, &[("coordinate", false), ("array", true)])?;
    let fields = [
        ("real", Real),
        ("double", Real),
        ("integer", Real),
        ("unsigned-integer", Real),
        ("complex", Complex),
        ("pattern", Pattern),
    ];
    let field = keyword(line, &fields)?;
    let symmetries =
        [("general", General), ("symmetric", Symmetric), ("skew-symmetric", Skew), ("hermitian", Hermitian)];
    let symmetry = keyword(line, &symmetries)?;
    if dense && field == Pattern {
        return Err(line.error("an array cannot be a pattern"));
    }
    Ok(Banner { dense, field, symmetry })
}

fn skip_comments(scanner: &mut Scanner) {
    while scanner.peek() == Some(b'%') {
        scanner.rest_of_line();
    }
}

/// Reads the line of sizes: rows, columns and stored entries.
fn sizes(line: &mut Scanner, banner: &Banner) -> Result<(u32, u32, usize)> {
    let (rows, columns) = (line.size("the number of rows")?, line.size("the number of columns")?);
    if rows.max(columns) > i32::MAX as u64 {
        let limit = i32::MAX;
        return Err(line.error(format!("{rows} x {columns} is past the limit of {limit} a side")));
    }
    let stored = match (banner.dense, banner.symmetry) {
        (_, symmetry) if symmetry != Symmetry::General && rows != columns => {
            return Err(line.error(format!("a {rows} x {columns} matrix cannot have a symmetry")));
        }
        (false, _) => line.size("the number of entries")?,
        (true, Symmetry::General) => rows * columns,
        (true, Symmetry::Skew) => rows * rows.saturating_sub(1) / 2,
        (true, _) => rows * (rows + 1) / 2,
    };
    Ok((rows as u32, columns as u32, line.plausible(stored, "entries")?))
}

fn index(line: &mut Scanner, what: &str, count: u32) -> Result<u32> {
    match line.size(what)? {
        index if (1..=count.into()).contains(&index) => Ok(index as u32 - 1),
        index => Err(line.error(format!("expected {what} from 1 to {count}, found {index}"))),
    }
}

fn value(line: &mut Scanner, field: Field) -> Result<Complex64> {
    Ok(match field {
        Field::Pattern => 1.0.into(),
        Field::Real => line.finite("a value")?.into(),
        Field::Complex => Complex64::new(line.finite("a value")?, line.finite("an imaginary part")?),
    })
}

pub fn matrix_market(bytes: &[u8]) -> Result<Triplets> {
    let bytes = decode(bytes)?;
    let scanner = &mut Scanner::new(&bytes);
    let banner = scanner.line(banner)?;
    skip_comments(scanner);
    let (rows, columns, stored) = scanner.line(|line| sizes(line, &banner))?;

    let first_row = |column| match banner.symmetry {
        Symmetry::General => 0,
        Symmetry::Skew => column + 1,
        _ => column,
    };
    let mut dense_order = (0..columns).flat_map(|j| (first_row(j)..rows).map(move |i| (i, j)));
    let mut first_was_below = None;
    let mut entries = Vec::new();
    for _ in 0..stored {
        skip_comments(scanner);
        let entry = scanner.line(|line| {
            let (row, column) = match banner.dense {
                true => dense_order.next().expect("as many positions as stored entries"),
                false => (index(line, "a row", rows)?, index(line, "a column", columns)?),
            };
            Ok(Entry { row, column, value: value(line, banner.field)? })
        })?;
        let Entry { row, column, value } = entry;
        if value == Complex64::ZERO {
            continue;
        }
        entries.push(entry);
        let mirrored = match banner.symmetry {
            Symmetry::Symmetric if row != column => value,
            Symmetry::Skew if row != column => -value,
            Symmetry::Hermitian if row != column => value.conj(),
            _ => continue,
        };
        if *first_was_below.get_or_insert(row > column) != (row > column) {
            return Err(scanner.error("a matrix with a symmetry must store only one triangle"));
        }
        entries.push(Entry { row: column, column: row, value: mirrored });
    }
    skip_comments(scanner);
    if scanner.word("more").is_ok() {
        return Err(scanner.error(format!("there are more than the {stored} entries promised")));
    }
    let is_complex = banner.field == Field::Complex;
    Ok(Triplets { rows: rows as usize, columns: columns as usize, is_complex, entries })
}
