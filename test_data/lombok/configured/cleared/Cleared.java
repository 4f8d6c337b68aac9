package configured.cleared;

import configured.Settings;

@lombok.Data
@lombok.CustomLog
class Cleared {
    int mSize, _count;

    Settings.Order use(configured.Settings.Order.Builder builder) {
        return builder.setItem("a").build();
    }
}
