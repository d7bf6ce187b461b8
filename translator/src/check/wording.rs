//! What the messages of every checker share.

/// `count` and `noun`, which is made plural if need be.
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// The one of `candidates` that `key` is most likely a misspelling of.
pub fn most_similar<'c>(key: &str, candidates: impl Iterator<Item = &'c str>) -> Option<&'c str> {
    const LONGEST: usize = 64;
    let key = key.to_ascii_lowercase();
    let limit = key.len() / 3;
    candidates
        .filter(|name| name.len() <= LONGEST && name.len().abs_diff(key.len()) <= limit)
        .map(|name| (edit_distance(&key, &name.to_ascii_lowercase()), name))
        .filter(|&(distance, _)| distance <= limit)
        .min()
        .map(|(_, name)| name)
}

/// Counts insertions, deletions, replacements, and swaps of neighbours.
fn edit_distance(a: &str, b: &str) -> usize {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            table[i][j] = if i == 0 || j == 0 {
                i + j
            } else {
                let swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                let swap = if swapped {
                    table[i - 2][j - 2] + 1
                } else {
                    usize::MAX
                };
                let replace = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
                replace
                    .min(swap)
                    .min(table[i - 1][j] + 1)
                    .min(table[i][j - 1] + 1)
            };
        }
    }
    table[a.len()][b.len()]
}
