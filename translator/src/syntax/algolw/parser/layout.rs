//! Where comments and empty lines go in the tree.

use super::Parser;
use crate::source::Span;
use crate::syntax::algolw::ast::{Block, Decl, Declared, Expr, ExprKind, Item};
use crate::syntax::comment::{Comment, follows_empty_line};

impl Parser<'_> {
    /// Takes the comments that stand before the current token.
    pub(super) fn comment_texts(&mut self) -> Vec<String> {
        let comments = self.cursor.take_comments().into_iter();
        comments.map(|comment| comment.text).collect()
    }

    pub(super) fn comment_declarations(&mut self, decls: &mut Vec<Decl>) {
        decls.extend(self.comment_texts().into_iter().map(Decl::Comment));
    }

    /// Appends the comments and the empty line that stand before the current token.
    pub(super) fn layout_into(&mut self, items: &mut Vec<Item>) {
        self.comments_into(items);
        self.blank_into(items, self.cursor.span());
    }

    pub(super) fn comments_into(&mut self, items: &mut Vec<Item>) {
        for comment in self.cursor.take_comments() {
            self.blank_into(items, comment.span);
            push_comment(items, comment);
        }
    }

    /// Appends the comments that remark on what has just ended.
    pub(super) fn remarks_into(&mut self, items: &mut Vec<Item>) {
        while let Some(comment) = self.cursor.take_comment_if(|c| c.trailing || c.after_end) {
            push_comment(items, comment);
        }
    }

    fn blank_into(&self, items: &mut Vec<Item>, span: Span) {
        let follows_text = items
            .last()
            .is_some_and(|last| !matches!(last, Item::Blank(_)));
        if follows_text && follows_empty_line(self.text, span) {
            items.push(Item::Blank(span));
        }
    }

    /// Takes the first comment after the `begin` at `begin`, if it is about the whole block: it is
    /// on the same line, or an empty line follows it.
    pub(super) fn summary(&mut self, begin: Span) -> Option<Comment> {
        let text = self.text;
        self.cursor.take_comment_if(|comment| {
            let before = text.get(begin.end as usize..comment.span.start as usize);
            let after = text[comment.span.end as usize..].chars();
            let line_ends = after
                .take_while(|c| c.is_whitespace())
                .filter(|&c| c == '\n');
            before.is_some_and(|before| !before.contains('\n')) || line_ends.count() > 1
        })
    }

    /// Takes the comments before a declaration. Those that no empty line parts from it come second.
    pub(super) fn heading_comments(&mut self) -> (Vec<String>, Vec<String>) {
        let comments = self.cursor.take_comments();
        let followers = comments.iter().skip(1).map(|comment| comment.span);
        let followers: Vec<_> = followers.chain([self.cursor.span()]).collect();
        let last_gap = followers
            .iter()
            .rposition(|&span| follows_empty_line(self.text, span));
        let mut apart: Vec<_> = comments.into_iter().map(|comment| comment.text).collect();
        let adjoining = apart.split_off(last_gap.map_or(0, |at| at + 1).min(apart.len()));
        (apart, adjoining)
    }

    /// Gives the comments about the names just passed to the first of them on the last line.
    ///
    /// Such a comment follows on that line, or is indented further than the next token.
    pub(super) fn remarks_on(&mut self, names: &mut [Declared]) {
        let (text, here) = (self.text, self.cursor.span());
        let line_start = |span: Span| {
            text[..span.start as usize]
                .rfind('\n')
                .map_or(0, |at| at + 1)
        };
        let column = |span: Span| span.start as usize - line_start(span);
        while let Some(comment) = self.cursor.take_comment_if(|comment| {
            let hangs =
                column(comment.span) > column(here) && !follows_empty_line(text, comment.span);
            comment.trailing || hangs
        }) {
            let last_line = names.last().map_or(0, |last| line_start(last.name.span));
            let on_line = |declared: &&mut Declared| declared.name.span.start as usize >= last_line;
            if let Some(declared) = names.iter_mut().find(on_line) {
                declared.add_comment(comment.text);
            }
        }
    }
}

impl Declared {
    pub(super) fn add_comment(&mut self, text: String) {
        self.comment = Some(match self.comment.take() {
            Some(earlier) => format!("{earlier}\n{text}"),
            None => text,
        });
    }
}

fn push_comment(items: &mut Vec<Item>, comment: Comment) {
    let follows_code = items.last().is_some_and(|last| !last.is_layout());
    items.push(Item::Comment {
        text: comment.text,
        trailing: comment.trailing && follows_code,
        span: comment.span,
    });
}

/// The one expression among `items`, in a block if there are comments to hold.
pub(super) fn enclose(mut items: Vec<Item>, span: Span) -> Expr {
    let alone = items.len() == 1;
    match items.pop() {
        Some(Item::Expr(expr)) if alone => expr,
        last => {
            items.extend(last);
            let decls = Vec::new();
            Expr {
                kind: ExprKind::Block(Block { decls, items }),
                span,
            }
        }
    }
}
