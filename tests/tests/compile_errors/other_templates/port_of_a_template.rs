plcs_templates::template! {
    Template: Acme:Stock
    Parts:
        id [1] (Template: OASIS:Identification)
    Output ports:
        item (Template: OASIS:StockItem)
    Private Part Property:stock [1] (Template: OASIS:StockItem)
    Bindings:
        stock { ids: id }
        item = stock

    Template: Acme:Fitting
    References:
        stock [1] (Template: Acme:Stock)
        child [1] (Template: OASIS:Part)
        spare [0..1] (Template: OASIS:StockItem)
    Output ports:
        spare (Template: OASIS:StockItem)
    Private Part Property:assembly [1] (Template: OASIS:PartAssembly)
    Defaults:
        spare = stock.item
    Bindings:
        assembly { parent: stock.item, child: child }
        spare = spare
}

fn main() {}
