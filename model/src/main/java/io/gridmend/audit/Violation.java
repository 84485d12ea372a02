package io.gridmend.audit;

/** One way in which a plan breaks a rule, in words fit to show to a user. */
public record Violation(Rule rule, String message) {}
