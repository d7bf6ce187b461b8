//! What a run left, and which statement wrote each part of it.

use std::collections::BTreeMap;

use algol_rt::journal::{MARK, STANDARD_OUTPUT};

pub struct Finished {
    /// `None` if it had to be stopped, or was killed.
    pub status: Option<i32>,
    pub messages: String,
    /// Standard output, and each file that the program opened and left.
    pub outputs: BTreeMap<String, Vec<u8>>,
    /// The journal's entries, without their marks.
    entries: Vec<String>,
}

impl Finished {
    /// A run that wrote `output`, and on standard error these `lines`.
    pub fn new(status: Option<i32>, output: Vec<u8>, lines: &[String]) -> Self {
        let (mut messages, mut entries) = (String::new(), Vec::new());
        for line in lines {
            match line.strip_prefix(MARK) {
                Some(entry) => entries.push(entry.into()),
                None => messages += &format!("{line}\n"),
            }
        }
        Self {
            status,
            messages,
            outputs: [(STANDARD_OUTPUT.into(), output)].into(),
            entries,
        }
    }

    /// The ALGOL statement that wrote the given line and byte of `output`, or failing that the
    /// last before it.
    pub fn writer_of(&self, output: &str, line: usize, byte: usize) -> Option<&str> {
        let writes = self.entries.iter().filter_map(|entry| {
            let [unit, file, position, place] = entry.splitn(4, '\t').collect::<Vec<_>>()[..]
            else {
                return None;
            };
            let wanted = match unit {
                "record" => self.record_at(output, line, byte),
                _ => byte,
            };
            let position: usize = position.parse().ok()?;
            (file == output && position <= wanted).then_some((position, place))
        });
        // Of equals this takes the last, which is the one that stayed.
        Some(writes.max_by_key(|&(position, _)| position)?.1)
    }

    /// A record is a line, unless a heading gives the length of each.
    fn record_at(&self, output: &str, line: usize, byte: usize) -> usize {
        let binary = self.outputs.get(output).and_then(|bytes| {
            let heading = bytes.split(|&c| c == b'\n').next()?;
            let length = str::from_utf8(heading.strip_prefix(b"algol-records 1 ")?).ok()?;
            byte.saturating_sub(heading.len() + 1)
                .checked_div(length.parse().ok()?)
        });
        binary.unwrap_or(line)
    }
}
