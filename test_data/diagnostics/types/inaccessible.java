class Account {
    private long cents;
}

class Audit {
    long read(Account account) {
        return account.cents;
    }
}
