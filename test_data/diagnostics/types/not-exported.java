module shop {
    uses java.sql.Driver;
}
