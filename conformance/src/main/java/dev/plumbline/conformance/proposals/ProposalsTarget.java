package dev.plumbline.conformance.proposals;

import dev.plumbline.conformance.session.SelectedTarget;

/** The selected target, with a gaps file apart from that of the standard suite. */
public final class ProposalsTarget extends SelectedTarget {
  public static final String GAPS_PREFIX = "proposals-";

  @Override
  protected String gapsName(String target) {
    return GAPS_PREFIX + target;
  }
}
