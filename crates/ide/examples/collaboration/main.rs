//! Two people edit one Java file at the same time through `yrs`, each with a host of their own.

mod peer;

use yrs::OffsetKind;

use crate::peer::{Peer, Result};

fn main() -> Result<()> {
    let mut ada = Peer::new(1, OffsetKind::Utf16)?;
    let mut bob = Peer::new(2, OffsetKind::Bytes)?;
    bob.receive(&ada.replace(0, 0, "class Cart { /* 🛒 */ }")?)?;

    // Neither has seen the other's edit yet.
    let from_ada = ada.replace(22, 0, "int size; ")?;
    let from_bob = bob.replace(6, 4, "Basket")?;
    ada.receive(&from_bob)?;
    bob.receive(&from_ada)?;

    for (name, peer) in [("Ada", ada), ("Bob", bob)] {
        let analysis = peer.host.analysis();
        let errors = analysis.diagnostics(peer.file)?.len();
        println!("{name} has `{}`, with {errors} errors", analysis.file_text(peer.file)?);
    }
    Ok(())
}
