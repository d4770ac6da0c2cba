//! Orders for supplies, their deliveries, and stocks.

templates! {
    resource_order::ResourceOrder,
    resource_order_acknowledgment::ResourceOrderAcknowledgment,
    resource_order_delivery::ResourceOrderDelivery,
    resource_order_delivery_receipt::ResourceOrderDeliveryReceipt,
    resource_order_line_item::ResourceOrderLineItem,
    resource_pool::ResourcePool,
    resource_pool_item::ResourcePoolItem,
}
