//! Reads what has been built as its receiver will, so that `build` and `check` agree about an exchange.

use crate::runtime::definition::Definition;
use crate::runtime::instances::World;
use crate::runtime::messages::with_article;
use crate::runtime::recognise::{Account, Delivery, Purpose, Recogniser, Remark, RemarkKind};
use crate::runtime::rules::Breach;

pub(super) fn breaches(
    built: World<'_>,
    templates: &[&'static Definition],
    exchange: &'static Definition,
) -> Vec<Breach> {
    let mut found = Recogniser::new(built.graph, built.terms.clone(), Purpose::Account);
    let mut delivery = Delivery::new(exchange, &mut found);
    let templates = &delivery.widened(templates);
    let account = Account::take(&mut found, templates, &mut |found, instance| _ = delivery.gather(found, instance));
    let mut breaches = delivery.judge(&mut found, templates, &account);
    breaches.extend(account.remarks.into_iter().map(breach));
    breaches
}

/// It is at the last record that has a part in it.
fn breach(Remark { kind, at, template, cause, remedy, candidates, .. }: Remark) -> Breach {
    let message = match kind {
        RemarkKind::NearMiss => format!("nearly {}: {cause}; {remedy}", with_article(template.name)),
        RemarkKind::Ambiguous => format!("the file will be ambiguous to its reader: {cause}"),
        RemarkKind::Limit => cause,
    };
    let objects = [candidates.last().unwrap_or(&at)].into_iter().chain(candidates.first()).copied().collect();
    Breach { warning: !kind.breaks_exchange(), rule: kind.rule(), message, objects }
}
