//! Finding the files that can be linked together, by leaving out those that stand in the way.

use std::collections::BTreeMap;

/// Why some files could not be linked. `E` is what is said about one file.
pub enum Trouble<E> {
    /// By the file that they point at.
    Errors(BTreeMap<usize, E>),
    /// A panic, which points at none.
    Bug(String),
}

pub struct Settled<T, E> {
    /// The files that are left, and what linking made of them; `None` if there are none.
    pub linked: Option<(Vec<usize>, T)>,
    pub dropped: Vec<(usize, Trouble<E>)>,
}

/// Tries `link` on ever fewer of `files`, until it succeeds.
pub fn settle<T, E>(
    mut files: Vec<usize>,
    link: &impl Fn(&[usize]) -> Result<T, Trouble<E>>,
) -> Settled<T, E> {
    let mut dropped = Vec::new();
    loop {
        match prune(&mut files, &mut dropped, link) {
            Ok(made) => {
                let linked = made.map(|made| (files, made));
                return Settled { linked, dropped };
            }
            Err(trouble) => {
                let culprit = culprit(&files, link);
                files.retain(|&file| file != culprit);
                dropped.push((culprit, trouble));
            }
        }
    }
}

/// Drops the files that errors point at. Fails on trouble that points at none of them.
fn prune<T, E>(
    files: &mut Vec<usize>,
    dropped: &mut Vec<(usize, Trouble<E>)>,
    link: &impl Fn(&[usize]) -> Result<T, Trouble<E>>,
) -> Result<Option<T>, Trouble<E>> {
    while !files.is_empty() {
        match link(files) {
            Ok(made) => return Ok(Some(made)),
            Err(Trouble::Errors(mut errors)) if files.iter().any(|it| errors.contains_key(it)) => {
                files.retain(|&file| {
                    let own = errors
                        .remove(&file)
                        .map(|own| Trouble::Errors([(file, own)].into()));
                    let is_kept = own.is_none();
                    dropped.extend(own.map(|own| (file, own)));
                    is_kept
                });
            }
            Err(trouble) => return Err(trouble),
        }
    }
    Ok(None)
}

/// The file to blame for trouble that points at none, found by bisection.
fn culprit<T, E>(files: &[usize], link: &impl Fn(&[usize]) -> Result<T, Trouble<E>>) -> usize {
    // The files that pruning leaves, and whether they link.
    let trial = |mut files: Vec<usize>| {
        let is_sound = prune(&mut files, &mut Vec::new(), link).is_ok();
        (files, is_sound)
    };
    let lengths: Vec<_> = (1..files.len()).collect();
    let sound = lengths.partition_point(|&length| trial(files[..length].into()).1);
    let ((before, _), (after, _)) = (trial(files[..sound].into()), trial(files[..=sound].into()));
    // The last file may only have supplied what the culprit lacked. Blame the one least missed.
    let suspects = after.iter().filter(|file| !before.contains(file));
    let cures = suspects.filter_map(|&suspect| {
        let (left, is_sound) = trial(after.iter().copied().filter(|&it| it != suspect).collect());
        is_sound.then_some((left.len(), suspect))
    });
    cures.max().map_or(files[sound], |(_, suspect)| suspect)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What is left of files 0 to 5, where each of `needs` is a caller and its callee.
    fn left(needs: &[(usize, usize)], panics: &[usize]) -> Vec<usize> {
        let link = |files: &[usize]| {
            let unmet = needs
                .iter()
                .filter(|(a, b)| files.contains(a) && !files.contains(b));
            let errors: BTreeMap<_, _> = unmet.map(|&(caller, _)| (caller, ())).collect();
            match (
                errors.is_empty(),
                files.iter().any(|it| panics.contains(it)),
            ) {
                (false, _) => Err(Trouble::Errors(errors)),
                (true, true) => Err(Trouble::Bug("lost".into())),
                (true, false) => Ok(()),
            }
        };
        let settled = settle((0..6).collect(), &link);
        let files = settled.linked.map_or(Vec::new(), |(files, ())| files);
        assert_eq!(files.len() + settled.dropped.len(), 6);
        files
    }

    #[test]
    fn callers_of_a_dropped_file_go_too() {
        assert_eq!(left(&[(1, 9), (0, 1), (2, 3)], &[]), [2, 3, 4, 5]);
    }

    #[test]
    fn a_panic_costs_only_its_own_file() {
        assert_eq!(left(&[], &[0, 5]), [1, 2, 3, 4]);
        assert_eq!(left(&[(1, 4), (2, 4)], &[1]), [0, 2, 3, 4, 5]);
        assert_eq!(left(&[], &[0, 1, 2, 3, 4, 5]), [0; 0]);
    }
}
