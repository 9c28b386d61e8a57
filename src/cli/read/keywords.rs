//! Text in sections that open with a keyword and a count, as Netgen and MFEM write it.

use super::scanner::Scanner;
use super::{ReadError, Result};

/// Blanks the lines that begin with `#`, and leaves their ends, so that errors count lines as an editor does.
pub fn without_comments(bytes: &[u8]) -> Vec<u8> {
    let mut text = bytes.to_vec();
    let lines = text.split_mut(|&byte| matches!(byte, b'\n' | b'\r'));
    lines.filter(|line| line.trim_ascii_start().starts_with(b"#")).for_each(|line| line.fill(b' '));
    text
}

/// The text after the first line that opens with this keyword or a longer one, and that word.
pub fn find<'a>(text: &'a [u8], keyword: &str) -> Option<(Scanner<'a>, &'a [u8])> {
    let mut scanner = Scanner::new(text);
    while scanner.peek().is_some() {
        let word = scanner.word(keyword).ok().filter(|&word| word != b"endmesh")?;
        if word.starts_with(keyword.as_bytes()) {
            return Some((scanner, word));
        }
        scanner.rest_of_line();
    }
    None
}

pub fn needed<'a>(text: &'a [u8], keyword: &str) -> Result<Scanner<'a>> {
    find(text, keyword)
        .map(|found| found.0)
        .ok_or_else(|| ReadError::WholeFile(format!("there is no section {keyword}")))
}

/// Gives `read` each line that the count promises, with its number from 1. A line may hold more than is read.
pub fn each_line(
    mut section: Scanner,
    items: &str,
    mut read: impl FnMut(&mut Scanner, u64) -> Result<()>,
) -> Result<()> {
    for number in 1..=section.count_line(items)? as u64 {
        section.line(|line| read(line, number).map(|()| _ = line.rest_of_line()))?;
    }
    // A count that is too low would drop elements without a word.
    if section.peek().is_some_and(|byte| byte.is_ascii_digit()) {
        section.word(items)?;
        return Err(section.error(format!("there are more {items} than were promised")));
    }
    Ok(())
}
