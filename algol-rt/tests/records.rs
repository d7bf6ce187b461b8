//! Records and references, used as translated code uses them.

use std::cell::Cell;

use algol_rt::{Array, CellExt, Name, Ref, Text, name, record, reference, text};

record! {
    /// A node of a list or a tree.
    struct Node {
        /// What it holds.
        value: i32,
        next: Ref<Node>,
        other: Either,
    }
}
record! { struct Label { words: Text<6> } }
record! { struct Nothing {} }
reference! { enum Either { Null, Node(Ref<Node>), Label(Ref<Label>) } }
reference! { enum Any { Null, Nothing(Ref<Nothing>), Node(Ref<Node>), Label(Ref<Label>) } }

/// Names that clash with the prelude's or draw lints, all of them unused.
mod awkward {
    use algol_rt::{Ref, record, reference};

    record! { pub struct Option { next: Ref<Box>, len: i32, from: i32, new: i32, r#type: bool } }
    record! { pub struct Box { to_x: i32, is_x: i32, from_x: i32, into_x: i32, add: Both } }
    record! { pub struct Default { default: i32, link: i32, wrap: i32, record: i32 } }
    record! { struct Some { drop: i32, r#ref: Ref<Option>, as_ref: i32, null: i32 } }
    reference! { pub enum Both { Null, Option(Ref<Option>), Box(Ref<Box>) } }
    reference! { enum Clone { Null, Some(Ref<Some>), Default(Ref<Default>), Box(Ref<Box>) } }
}

fn node(value: i32, next: Ref<Node>) -> Ref<Node> {
    Ref::new(Node {
        value,
        next,
        other: Either::Null,
    })
}

#[test]
fn fields_are_shared_and_never_stay_borrowed() {
    let p = node(1, node(2, Ref::null()));
    let q = p.next();
    q.set(Node::next, p.clone());
    p.next().next().set(Node::value, p.value() + q.value());
    assert_eq!(p.value(), 3);
    assert!(q.next() == p && q != p && p.is::<Node>() && !p.is::<Label>());
    assert_eq!(size_of::<Ref<Node>>(), size_of::<usize>());
    assert_eq!(format!("{p:?} {:?}", p.other()), "Node.2 null");
}

#[test]
fn references_convert_among_sets_of_classes() {
    let p = node(1, Ref::null());
    let any = p.to::<Either>().to::<Any>();
    any.set(Node::value, 5);
    assert_eq!(p, any);
    assert!(any == p && any == p.to::<Either>() && any.is::<Node>());
    assert_eq!(any.to::<Node>().value(), 5);
    assert!(Any::null().to::<Either>().to::<Label>().is_null());
    assert!(Any::Node(Ref::null()) == Ref::<Label>::null());
    assert!(Ref::new(Nothing {}) != Ref::new(Nothing {}));
    assert!(!Ref::<Node>::null().is::<Node>());
}

#[test]
#[should_panic(expected = "a null reference has no field `value`")]
fn null_has_no_field_to_read() {
    node(1, Ref::null()).next().value();
}

#[test]
#[should_panic(expected = "a null reference has no field `type`")]
fn null_has_no_field_to_assign() {
    Ref::<awkward::Option>::null().set(awkward::Option::r#type, true);
}

#[test]
#[should_panic(expected = "a record of class Nothing has no field `next`")]
fn a_field_belongs_to_one_class() {
    Any::Nothing(Ref::new(Nothing {})).set(Node::next, Ref::null());
}

#[test]
#[should_panic(expected = "the record is of class Nothing, where Node or Label is needed")]
fn a_conversion_checks_the_class() {
    Ref::new(Nothing {}).to::<Any>().to::<Either>();
}

#[test]
fn long_chains_are_freed_on_a_small_stack() {
    thread_local! {
        static FREED_WITH_THE_THREAD: Cell<Ref<Node>> = Cell::default();
    }
    let comb = |length| {
        (0..length).fold(Ref::null(), |rest: Ref<Node>, k| {
            let p = node(k, node(k, Ref::null()));
            match k % 3 {
                0 => p.set(Node::next, rest),
                _ => p.set(Node::other, rest.to::<Either>()),
            }
            p
        })
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10);
    let work = move || {
        FREED_WITH_THE_THREAD.set(comb(100_000));
        drop(comb(300_000));
    };
    thread.spawn(work).unwrap().join().unwrap();
}

#[test]
fn arrays_and_cells_hold_references() {
    let mut a: Array<Ref<Node>, 1> = Array::new(1..=2);
    let (cells, p) = (a.cells(), Cell::new(node(7, Ref::null())));
    let copy = |to: &dyn Name<Ref<Node>>, from: &dyn Name<Ref<Node>>| to.set(from.get());
    copy(&name::element(|| &cells[2]), &p);
    assert!(cells[2].cloned() == p.cloned() && cells.view().get(1).is_null());
    assert_eq!(cells.to_array()[2].value(), 7);
}

#[test]
fn locating_a_field_fixes_the_record() {
    let first = node(1, node(2, Ref::null()));
    let p = Cell::new(first.to::<Either>());
    let x: &dyn Name<i32> = &name::field(|| p.cloned(), Node::value);
    let place = x.locate();
    p.set(first.next().to::<Either>());
    place.set(x.get() * 10);
    assert_eq!((first.value(), x.get()), (20, 2));
    let jumps: &dyn Name<i32, ()> = &name::try_field(|| Err::<Ref<Node>, _>(()), Node::value);
    assert_eq!(jumps.try_set(1), Err(()));
}

#[test]
fn a_substring_of_a_field_is_a_variable() {
    let p = Ref::new(Label {
        words: text("abcdef"),
    });
    let offset = Cell::new(1);
    let overwrite = |part: &dyn Name<Text<2>>| {
        let place = part.locate();
        offset.set(4);
        p.set(Label::words, p.words().with_sub(0, text::<1>("*")));
        place.set(part.get());
    };
    overwrite(&name::substring(
        &name::field(|| p.clone(), Label::words),
        || offset.get(),
    ));
    assert_eq!(p.words(), "*efdef");
}
