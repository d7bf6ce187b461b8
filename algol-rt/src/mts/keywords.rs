//! Lists of keywords, which may be abbreviated.

const SHORTEST: usize = 3;

/// The words of a list, between its commas and blanks.
pub(super) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split([',', ' ']).filter(|word| !word.is_empty())
}

/// The meaning of the one keyword that `word` spells or abbreviates, in any case.
pub(super) fn look_up<T: Copy>(word: &str, table: &[(&str, T)]) -> Result<T, String> {
    let word = word.to_ascii_uppercase();
    let mut candidates = table.iter().filter(|(keyword, _)| {
        *keyword == word || word.len() >= SHORTEST && keyword.starts_with(&word)
    });
    match (candidates.next(), candidates.next()) {
        (Some(&(_, meaning)), None) => Ok(meaning),
        (Some((one, _)), Some((other, _))) => {
            Err(format!("the keyword {word} could be {one} or {other}"))
        }
        (None, _) => Err(format!("there is no keyword {word}")),
    }
}
