enum Light { RED, AMBER, GREEN }

class Driver {
    boolean goes(Light light) {
        return switch (light) {
            case GREEN -> true;
        };
    }
}
