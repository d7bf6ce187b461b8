//! Opens up each conditional statement that a jump enters, so that every jump goes to a label of
//! its own list or of one around it.

use std::collections::BTreeMap;

use crate::ir::*;
use crate::source::Span;

pub(super) fn flatten(program: &mut Program) {
    let mut uses = BTreeMap::new();
    for (_, procedure) in program.procedures.iter() {
        procedure
            .body
            .walk_exprs(&mut |expr| count_use(expr, &mut uses));
    }
    for id in program.procedures.ids() {
        let mut body = std::mem::take(&mut program.procedures[id].body);
        body.walk_lists_mut(&mut |list| {
            for stmt in std::mem::take(list) {
                match stmt.kind {
                    StmtKind::If {
                        condition,
                        then,
                        otherwise,
                    } if is_entered(&then, &uses) || is_entered(&otherwise, &uses) => {
                        let mut label = |name| new_label(program, id, name, stmt.span);
                        let (second, end) = (label("otherwise"), label("end if"));
                        let skip = StmtKind::If {
                            condition,
                            then: vec![],
                            otherwise: vec![goto(&second)],
                        };
                        list.push(Stmt {
                            kind: skip,
                            span: Span {
                                end: then.first().map_or(stmt.span.end, |first| first.span.start),
                                ..stmt.span
                            },
                        });
                        list.extend(then);
                        if otherwise.is_empty() {
                            list.push(second);
                        } else {
                            list.extend([goto(&end), second]);
                            list.extend(otherwise);
                            list.push(end);
                        }
                    }
                    _ => list.push(stmt),
                }
            }
        });
        program.procedures[id].body = body;
    }
}

fn count_use(expr: &Expr, uses: &mut BTreeMap<LabelId, usize>) {
    if let ExprKind::Label(label) = expr.kind {
        *uses.entry(label).or_default() += 1;
    }
}

/// Whether a label of `arm` is used outside it.
fn is_entered(arm: &[Stmt], uses: &BTreeMap<LabelId, usize>) -> bool {
    let label = |stmt: &Stmt| match stmt.kind {
        StmtKind::Label(label) => Some(label),
        _ => None,
    };
    let labels: Vec<_> = arm.iter().filter_map(label).collect();
    let mut inside = BTreeMap::new();
    for stmt in arm.iter().filter(|_| !labels.is_empty()) {
        stmt.walk_exprs(&mut |expr| count_use(expr, &mut inside));
    }
    labels
        .iter()
        .any(|label| inside.get(label) < uses.get(label))
}

/// The statement that places a new label.
pub(super) fn new_label(program: &mut Program, owner: ProcId, name: &str, span: Span) -> Stmt {
    Stmt {
        kind: StmtKind::Label(program.labels.push(Label {
            name: name.into(),
            owner,
        })),
        span,
    }
}

/// A jump to the label that `place` places. Its span is empty.
pub(super) fn goto(place: &Stmt) -> Stmt {
    let StmtKind::Label(label) = place.kind else {
        unreachable!("only a label is jumped to")
    };
    Stmt {
        kind: StmtKind::Goto(Expr::new(ExprKind::Label(label), Scalar::Label)),
        span: Span {
            end: place.span.start,
            ..place.span
        },
    }
}
