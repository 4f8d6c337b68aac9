#[path = "../../examples/collaboration/peer.rs"]
mod peer;

use fastrand::Rng;
use nova_java_ide::syntax::debug_tree;
use nova_java_ide::{LanguageLevel, Parse};
use yrs::{GetString, OffsetKind, Transact};

use self::peer::Peer;

const START: &str = "class Cart {\n    /** 🛒 */\n    int size() { return \"é😀\".length(); }\n}\n";
const INSERTIONS: &[&str] = &[
    "",
    "x",
    " ",
    "😀",
    "é",
    "\r\n",
    "{",
    "}",
    "\"",
    "/*",
    "*/",
    ";",
    "int y = 1;",
    "void g() {}",
];

#[test]
fn peers_converge_whatever_the_order_of_updates() {
    for seed in 0..8 {
        let mut rng = Rng::with_seed(seed);
        let mut peers =
            [Peer::new(1, OffsetKind::Utf16).unwrap(), Peer::new(2, OffsetKind::Bytes).unwrap()];
        let start = peers[0].replace(0, 0, START).unwrap();
        peers[1].receive(&start).unwrap();

        let mut inboxes = [Vec::new(), Vec::new()];
        for _ in 0..30 {
            let turn = rng.usize(..2);
            if inboxes[turn].is_empty() || rng.bool() {
                inboxes[1 - turn].push(edit_at_random(&mut peers[turn], &mut rng));
            } else {
                receive_any(&mut peers[turn], &mut inboxes[turn], &mut rng);
            }
            assert_follows_text(&peers[turn], seed);
        }
        for (peer, inbox) in peers.iter_mut().zip(&mut inboxes) {
            while !inbox.is_empty() {
                receive_any(peer, inbox, &mut rng);
            }
            assert_follows_text(peer, seed);
        }
        assert_eq!(shared_text(&peers[0]), shared_text(&peers[1]), "seed {seed}");
    }
}

fn shared_text(peer: &Peer) -> String {
    peer.text.get_string(&peer.doc.transact())
}

fn edit_at_random(peer: &mut Peer, rng: &mut Rng) -> Vec<u8> {
    let width = match peer.doc.offset_kind() {
        OffsetKind::Bytes => char::len_utf8,
        OffsetKind::Utf16 => char::len_utf16,
    };
    let widths: Vec<_> = shared_text(peer).chars().map(|it| width(it) as u32).collect();
    let (before, after) = widths.split_at(rng.usize(..=widths.len()));
    let len = after.iter().take(rng.usize(..4)).sum();
    peer.replace(before.iter().sum(), len, rng.choice(INSERTIONS).unwrap()).unwrap()
}

fn receive_any(peer: &mut Peer, inbox: &mut Vec<Vec<u8>>, rng: &mut Rng) {
    peer.receive(&inbox.swap_remove(rng.usize(..inbox.len()))).unwrap();
}

fn assert_follows_text(peer: &Peer, seed: u64) {
    let (text, analysis) = (shared_text(peer), peer.host.analysis());
    let fresh = Parse::new(&text, LanguageLevel::default());
    assert_eq!(analysis.file_text(peer.file).unwrap(), text, "seed {seed}");
    assert_eq!(
        analysis.syntax_tree(peer.file).unwrap(),
        debug_tree(&fresh.syntax()),
        "seed {seed}"
    );
    assert_eq!(analysis.diagnostics(peer.file).unwrap(), fresh.diagnostics(), "seed {seed}");
}
