//! Links to the reference data, and to codes outside it.

templates! {
    class_code::ClassCode,
    proxy_item::ProxyItem,
}
