//! Records, and references to one class or several

use std::process::ExitCode;

use algol_rt::algolw::{I_W, round, write};
use algol_rt::{Name, Ref, name, stack_guard};

algol_rt::record! {
    struct Node {
        item: i32,
        next: Ref<Node>,
    }
}

algol_rt::record! {
    struct Circle {
        radius: f64,
    }
}

algol_rt::record! {
    struct Square {
        side: f64,
    }
}

algol_rt::reference! {
    enum CircleOrSquare {
        Null,
        Circle(Ref<Circle>),
        Square(Ref<Square>),
    }
}

fn reverse(mut list: Ref<Node>) -> Ref<Node> {
    let mut reversed: Ref<Node> = Ref::null();
    while !list.is_null() {
        reversed = Ref::new(Node {
            item: list.item(),
            next: reversed,
        });
        list = list.next();
    }
    reversed
}

fn total(list: Ref<Node>) -> i32 {
    let _stack = stack_guard();
    if list.is_null() { 0 } else { list.item() + total(list.next()) }
}

fn width(shape: CircleOrSquare) -> f64 {
    if shape.is::<Circle>() {
        2.0 * shape.to::<Circle>().radius()
    } else {
        shape.to::<Square>().side()
    }
}

fn double(n: &dyn Name<i32>) {
    n.set(2 * n.get());
}

fn program() {
    let mut tail = Ref::new(Node { item: 1, next: Ref::null() });
    let mut head = tail.clone();
    for i in 2..=4 {
        let value = Ref::new(Node { item: i, next: Ref::null() });
        tail.set(Node::next, value.clone());
        tail = value;
    }
    double(&name::field(|| tail.clone(), Node::item));
    head = reverse(head);
    I_W.set(1);
    write().item(head.item()).item(head.next().item()).item(total(head.clone()));
    write()
        .item(round(width(Ref::new(Circle { radius: 1.5 }).to::<CircleOrSquare>())))
        .item(round(width(Ref::new(Square { side: 4.0 }).to::<CircleOrSquare>())));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
